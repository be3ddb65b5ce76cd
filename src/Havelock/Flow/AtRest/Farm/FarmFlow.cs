using System.Collections.Immutable;
using System.Numerics;
using Havelock.Green;
using Havelock.Model;
using Havelock.Numerics;

namespace Havelock.Flow;

/// <summary>The flows about a farm, from each group's own and one dense solve between their skeletons.</summary>
/// <remarks>See docs/theory.md, "Farms".</remarks>
internal sealed class FarmFlow : RestFlow
{
    private readonly GroupResponse[] groups;

    // Where each group's points begin among those of all the skeletons, and then their number.
    private readonly int[] starts;

    // What the other groups make of each flow (a column) at each point of each skeleton.
    private readonly ComplexMatrix<double> ambient;

    // A row for each mode and a column for each flow.
    private readonly ComplexMatrix<double> forces;

    public FarmFlow(Farm farm, double omega, ImmutableArray<IncidentWave> waves, Workers workers)
        : base(farm.Whole, omega, farm.Velocities(workers), waves)
    {
        RestEquations.RequireInRange(Part, Dispersion);
        RestGreenFunction? green = Dispersion.HasWaves || !Dispersion.IsDeep ? new(Dispersion, farm.Range) : null;
        groups = new GroupResponse[farm.Groups.Length];
        farm.ForEachGroup(workers, (index, own) => groups[index] = new(farm.Groups[index], omega, waves, green, own));
        starts = new int[groups.Length + 1];
        for (int index = 0; index < groups.Length; index++)
        {
            starts[index + 1] = starts[index] + groups[index].Points.Length;
        }

        ambient = new ComplexMatrix<double>(SkeletonSize, Velocities.Length + waves.Length);
        SolveBetweenGroups(green, workers);
        forces = new ComplexMatrix<double>(Velocities.Length, ambient.Columns);
        workers.For(groups.Length, SetForces);
        if (Dispersion.HasWaves)
        {
            var terms = new ComplexMatrix<double>(groups[0].Flow.FarFields[0].TermCount, ambient.Columns);
            for (int index = 0; index < groups.Length; index++)
            {
                AddInFarm(index, KochinFunction.TermsOf(groups[index].Flow.FarFields), terms, workers);
            }

            FarFields = KochinFunction.FromTerms(terms);
        }
    }

    /// <summary>The points of all the skeletons.</summary>
    public int SkeletonSize => starts[^1];

    public override Complex[] CentroidExcitation(int wave) =>
        [.. Velocities.Select((_, mode) => forces[mode, Velocities.Length + wave])];

    public override Complex[] MissedForces(int wave) => Gathered(flow => flow.MissedForces(wave));

    public override Complex[] FroudeKrylov(int wave) => Gathered(flow => flow.FroudeKrylov(wave));

    public override IEnumerable<PartFlows> OnHulls(ImmutableArray<int> flows) => groups.Select((group, index) =>
        new PartFlows(group.Flow.Part, [.. flows.Select(flow => OnHull(index, flow))], group.Group.PanelsInWhole));

    /// <summary>The number in the farm of a group's flow that is due to one of its modes or to a wave.</summary>
    private int InFarm(GroupResponse group, int flow) => flow < group.Flow.Velocities.Length
        ? group.Group.ModesInWhole[flow]
        : Velocities.Length + flow - group.Flow.Velocities.Length;

    /// <summary>
    /// At each skeleton, the field is what all the others send out: their own flows and their answers to their fields.
    /// </summary>
    private void SolveBetweenGroups(RestGreenFunction? green, Workers workers)
    {
        using var arena = new MatrixArena();
        ComplexMatrix<double> system = arena.Complex<double>(SkeletonSize, SkeletonSize);
        var all = new PointSources([.. groups.SelectMany(group => group.Points)], Part.Center, Dispersion, green);
        var waveShares = new ComplexMatrix<double>[groups.Length];
        workers.For(groups.Length, index => waveShares[index] = FillColumns(index, all, system));
        foreach (ComplexMatrix<double> share in waveShares)
        {
            Dense.AddScaled(1, share, ambient.ColumnRange(Velocities.Length, Waves.Length));
        }

        try
        {
            new LuFactors<double>(system, workers, arena: arena).Solve(ambient, workers);
        }
        catch (SingularMatrixException)
        {
            throw new ArithmeticException("The waves between the bodies have no single solution. Move the frequency a little.");
        }
    }

    /// <summary>Sets one group's columns of the system, and the right-hand sides of its modes.</summary>
    /// <returns>Its share of the waves' right-hand sides.</returns>
    private ComplexMatrix<double> FillColumns(int index, PointSources all, ComplexMatrix<double> system)
    {
        const double Scale = 1 / (4 * Math.PI);
        GroupResponse group = groups[index];
        int count = group.Points.Length, modes = group.Flow.Velocities.Length;
        using var arena = new MatrixArena();
        ComplexMatrix<double> fields = arena.Complex<double>(SkeletonSize, count);
        ComplexMatrix<double> columns = system.ColumnRange(starts[index], count);
        all.Fill(group.Points, fields);
        fields.RowRange(starts[index], count).Clear();
        columns.Clear();
        Dense.MultiplyAdd(-Scale, fields, group.Sources.ColumnRange(group.FirstAmbient, count), columns);
        for (int point = 0; point < count; point++)
        {
            columns[starts[index] + point, point] = 1;
        }

        ComplexMatrix<double> own = arena.Complex<double>(SkeletonSize, group.FirstAmbient);
        Dense.MultiplyAdd(Scale, fields, group.Sources.ColumnRange(0, group.FirstAmbient), own);
        for (int mode = 0; mode < modes; mode++)
        {
            own.ColumnRange(mode, 1).CopyTo(ambient.ColumnRange(InFarm(group, mode), 1));
        }

        return own.ColumnRange(modes, Waves.Length).Clone();
    }

    /// <summary>
    /// From some linear quantities of each of a group's own flows (a column), adds those of each flow of the farm.
    /// </summary>
    private void AddInFarm(int index, ComplexMatrix<double> own, ComplexMatrix<double> sums, Workers workers = default)
    {
        GroupResponse group = groups[index];
        int count = group.Points.Length;
        Dense.MultiplyAdd(1, own.ColumnRange(group.FirstAmbient, count), ambient.RowRange(starts[index], count), sums, workers);
        for (int flow = 0; flow < group.FirstAmbient; flow++)
        {
            Dense.AddScaled(1, own.ColumnRange(flow, 1), sums.ColumnRange(InFarm(group, flow), 1));
        }
    }

    private void SetForces(int index)
    {
        PanelFlow flow = groups[index].Flow;
        int[] modes = groups[index].Group.ModesInWhole;
        ComplexMatrix<double> own = new(modes.Length, flow.Potentials.Length), sums = new(modes.Length, forces.Columns);
        for (int column = 0; column < own.Columns; column++)
        {
            foreach ((int row, Complex force) in flow.Forces(flow.Potentials[column]).Index())
            {
                own[row, column] = force;
            }
        }

        AddInFarm(index, own, sums);
        for (int row = 0; row < modes.Length; row++)
        {
            sums.RowRange(row, 1).CopyTo(forces.RowRange(modes[row], 1));
            for (int motion = 0; motion < Velocities.Length; motion++)
            {
                Inertia[modes[row], motion] = sums[row, motion];
            }
        }
    }

    private Complex[] Gathered(Func<PanelFlow, Complex[]> forcesOf)
    {
        var all = new Complex[Velocities.Length];
        foreach (GroupResponse group in groups)
        {
            foreach ((int mode, Complex force) in forcesOf(group.Flow).Index())
            {
                all[InFarm(group, mode)] = force;
            }
        }

        return all;
    }

    private HullFlow OnHull(int index, int flow)
    {
        GroupResponse group = groups[index];
        var potential = new PartField(order: 1);
        for (int point = 0; point < group.Points.Length; point++)
        {
            potential.Add(ambient[starts[index] + point, flow], group.Flow.Potentials[group.FirstAmbient + point]);
        }

        int own = Enumerable.Range(0, group.FirstAmbient).FirstOrDefault(candidate => InFarm(group, candidate) == flow, -1);
        if (own >= 0)
        {
            potential.Add(1, group.Flow.Potentials[own]);
        }

        return new HullFlow(potential, own >= 0 ? group.Flow.OnHull(own).Velocity : null);
    }
}
