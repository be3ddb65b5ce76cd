namespace Havelock.Tests.Support;

internal static class Hulme
{
    /// <summary>
    /// Hulme (1982), tables 1 and 2: Ka, then added mass over ρV and damping over ρVω, in heave and in surge.
    /// Some copies give 0.1961 in surge at Ka = 2.5; his multipole series, summed again, gives 0.19509.
    /// </summary>
    public static double[][] Hemisphere =>
    [
        [0.1, 0.8627, 0.1816, 0.5223, 0.0011], [0.3, 0.7157, 0.3254, 0.5848, 0.0255], [0.5, 0.5861, 0.3391, 0.6439, 0.0987],
        [0.8, 0.4698, 0.2899, 0.6421, 0.2653], [1.0, 0.4284, 0.2484, 0.5740, 0.3535], [1.4, 0.3924, 0.1756, 0.4038, 0.4060],
        [2.0, 0.3884, 0.1031, 0.2493, 0.3424], [2.5, 0.3988, 0.0674, 0.1951, 0.2769], [3.0, 0.4111, 0.0452, 0.1720, 0.2237],
        [4.0, 0.4322, 0.0219, 0.1620, 0.1510], [5.0, 0.4471, 0.0116, 0.1679, 0.1073],
    ];
}
