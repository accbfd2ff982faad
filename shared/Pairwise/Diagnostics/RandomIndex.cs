using MathNet.Numerics;

namespace Steelyard.Pairwise.Diagnostics;

/// <summary>
/// The mean (λmax − n) / (n − 1) of random matrices with a given number of gaps, as Ágoston and Csató define it. The
/// index of a complete matrix would be far too lenient for one with gaps. The figures come from the random-index
/// simulation in this repository.
/// </summary>
public static class RandomIndex
{
    public const int MostItems = 50;

    // From 3 items to 10, by number of gaps.
    private static readonly double[][] Small =
    [
        [0.530],
        [0.882, 0.579, 0.305],
        [1.112, 0.928, 0.742, 0.559, 0.380, 0.213],
        [1.251, 1.130, 1.008, 0.883, 0.762, 0.636, 0.510, 0.388, 0.271, 0.160],
        [1.340, 1.255, 1.169, 1.082, 0.995, 0.908, 0.820, 0.728, 0.639, 0.549, 0.461, 0.371, 0.288, 0.207, 0.131],
        [
            1.406, 1.343, 1.279, 1.215, 1.150, 1.086, 1.020, 0.955, 0.888, 0.821, 0.753, 0.687, 0.619, 0.553, 0.485,
            0.420, 0.355, 0.290, 0.227, 0.165, 0.111,
        ],
        [
            1.451, 1.404, 1.355, 1.306, 1.257, 1.209, 1.159, 1.109, 1.059, 1.008, 0.957, 0.906, 0.854, 0.804, 0.752,
            0.700, 0.649, 0.595, 0.542, 0.488, 0.436, 0.384, 0.332, 0.281, 0.231, 0.185, 0.139, 0.096,
        ],
        [
            1.488, 1.449, 1.410, 1.371, 1.333, 1.294, 1.255, 1.216, 1.177, 1.137, 1.098, 1.058, 1.018, 0.979, 0.938,
            0.896, 0.856, 0.815, 0.774, 0.733, 0.690, 0.650, 0.608, 0.565, 0.524, 0.481, 0.439, 0.396, 0.355, 0.313,
            0.272, 0.234, 0.194, 0.156, 0.119, 0.085,
        ],
    ];

    // For larger sizes, at these shares of the most gaps that a connected matrix can have.
    private static readonly double[] Shares = [0, 0.25, 0.5, 0.75, 0.9];
    private static readonly double[] LargeSizes = [12, 15, 20, 30, 50];

    private static readonly double[][] Large =
    [
        [1.535, 1.193, 0.813, 0.414, 0.189],
        [1.582, 1.220, 0.832, 0.427, 0.193],
        [1.633, 1.248, 0.851, 0.435, 0.187],
        [1.670, 1.268, 0.856, 0.439, 0.179],
        [1.708, 1.290, 0.868, 0.444, 0.181],
    ];

    /// <param name="gaps">Fewer than would leave a bare spanning tree, which cannot be inconsistent.</param>
    public static double For(int itemCount, int gaps)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(itemCount, 3);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(itemCount, MostItems);
        ArgumentOutOfRangeException.ThrowIfNegative(gaps);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(gaps, MostGaps(itemCount));
        if (itemCount - 3 < Small.Length)
        {
            return Small[itemCount - 3][gaps];
        }

        var share = gaps / MostGaps(itemCount);
        var bySize = LargeSizes.Zip(Large, (n, indices) => Interpolate
            .Linear([.. Shares.Select(s => Math.Floor(s * MostGaps(n)) / MostGaps(n)), 1], [.. indices, 0])
            .Interpolate(share));
        return Interpolate.Linear(LargeSizes, bySize).Interpolate(itemCount);
    }

    private static double MostGaps(double itemCount) => (itemCount - 1) * (itemCount - 2) / 2;
}
