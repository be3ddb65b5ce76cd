using Havelock.Model;

namespace Havelock.Analysis;

/// <summary>One quantity's integral over a sea, with what is needed to judge it. Each long-crested part adds its share.</summary>
internal sealed class SeaIntegral
{
    /// <summary>Over the solved frequencies.</summary>
    public double Value { get; set; }

    /// <summary>The same of the integrand's magnitude, against which the rest are judged.</summary>
    public double Size { get; set; }

    /// <summary>A size too small to matter.</summary>
    public double Negligible { get; set; }

    /// <summary>An estimate of the size that lies outside the solved frequencies.</summary>
    public double Missed { get; set; }

    /// <summary>The size that lies where the solved frequencies are too sparse to follow the flow.</summary>
    public double Sparse { get; set; }

    /// <summary>The share of the sea's variance at solved frequencies where the method gives no value.</summary>
    public double Unknown { get; set; }

    /// <summary>The size that lies in waves with each flag.</summary>
    public OrderedDictionary<string, FlaggedSize> Flagged { get; } = [];

    /// <summary>The size that lies in waves with one flag, and the notice of one of them.</summary>
    internal sealed class FlaggedSize(Notice notice)
    {
        public Notice Notice { get; set; } = notice;

        public double Size { get; set; }
    }
}
