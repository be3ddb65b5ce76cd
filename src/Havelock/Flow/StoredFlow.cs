namespace Havelock.Flow;

/// <summary>
/// What a solver gives for one point. It is kept on disk field by field, so it holds plain data alone: numbers, text, arrays,
/// immutable arrays and records of those.
/// </summary>
internal abstract record StoredFlow;
