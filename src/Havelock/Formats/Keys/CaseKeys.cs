using Havelock.Model;

namespace Havelock.Formats;

/// <summary>The keys of a case that belong to no body and no analysis.</summary>
internal static class CaseKeys
{
    /// <summary>Those that must come before the first table.</summary>
    public static KeyList<Case> Values { get; } = new KeyList<Case>()
        .Text("title", theCase => theCase.Title, (theCase, title) => theCase with { Title = title })
        .Add("speeds", Speeds("speeds", SpeedUnit.MetersPerSecond), (json, theCase) => json.Numbers("speeds", theCase.Speeds))
        .Add("knots", Speeds("knots", SpeedUnit.Knots))
        .Add("froude", Speeds("froude", SpeedUnit.Froude))
        .Choice("steady_flow", ["full", "unbounded"],
            theCase => (int)theCase.SteadyFlow, (theCase, flow) => theCase with { SteadyFlow = (SteadyFlow)flow })
        .Choice("surface_condition", ["consistent", "neumann-kelvin"],
            theCase => (int)theCase.SurfaceCondition,
            (theCase, condition) => theCase with { SurfaceCondition = (SurfaceCondition)condition })
        .Flag("converge", theCase => theCase.Converge, (theCase, converge) => theCase with { Converge = converge });

    public static KeyList<Water> Water { get; } = new KeyList<Water>()
        .Number("density", water => water.Density, (water, density) => water with { Density = density })
        .Number("gravity", water => water.Gravity, (water, gravity) => water with { Gravity = gravity })
        .Number("depth", water => water.Depth, (water, depth) => water with { Depth = depth })
        .Number("viscosity", water => water.Viscosity, (water, viscosity) => water with { Viscosity = viscosity });

    private static Func<Case, CaseTable, Case> Speeds(string key, SpeedUnit unit) => (theCase, keys) =>
    {
        keys.OneOf("speeds", "knots", "froude");
        return theCase with { Speeds = keys.Numbers(key)!, SpeedUnit = unit };
    };
}
