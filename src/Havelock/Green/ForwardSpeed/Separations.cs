namespace Havelock.Green;

/// <summary>How far field points lie from the images of sources, in metres. It sets how finely wavenumbers are sampled.</summary>
/// <param name="Along">The greatest |x - ξ|.</param>
/// <param name="Across">The greatest |y - η|.</param>
/// <param name="MinDepth">The least |z + ζ|, which must be positive.</param>
/// <param name="GreatestDepth">The greatest |z + ζ|.</param>
internal readonly record struct Separations(double Along, double Across, double MinDepth, double GreatestDepth);
