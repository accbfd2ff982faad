using System.Globalization;

namespace Steelyard.UnitTests.Formats;

/// <summary>Makes the things that stand on people's sheets, each as rows of cells.</summary>
internal sealed class SimulatedSheet(Random random)
{
    private static readonly string[] Nouns =
        "Rent Light Noise Travel Safety Space Café Parking View Staff Power Water Shade Soil Access Price".Split(' ');

    private static readonly string[] Stems =
        "home away total unit start end q1 q2 QB01 pick sepal petal user max".Split(' ');
    private static readonly string[] Ends = "score goals price time id 01 02 a b length width count rank".Split(' ');

    public T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

    public string[] Names(int count) => [.. Nouns.OrderBy(_ => random.Next()).Take(count)];

    /// <summary>A reciprocal matrix on the 1–9 scale, with no more than one pair that is equal.</summary>
    public double[][] Ratios(int size)
    {
        var ratios = Grid(size, size, (_, _) => 1.0);
        var pairs = Enumerable.Range(0, size).SelectMany(a => Enumerable.Range(0, a), (a, b) => (a, b)).ToList();
        foreach (var (a, b) in pairs.OrderBy(_ => random.Next()).Skip(random.Next(2)))
        {
            ratios[a][b] = Math.Pow(random.Next(2, 10), Pick(1, -1));
            ratios[b][a] = 1 / ratios[a][b];
        }

        return ratios;
    }

    /// <returns>The cells, and how far in its entries begin.</returns>
    public (string[][] Cells, int Down, int Across) Matrix(double[][] ratios)
    {
        var (size, spelling, other) =
            (ratios.Length, Pick("/", "0.00", "0.000", "R"), Pick(null, null, "", "0", "#DIV/0!"));
        var (isUpper, names) = (Pick(true, true, false), Names(size));
        var (hasTitles, hasLabels) = Pick((true, true), (true, true), (true, false), (false, true), (false, false));
        var cells = Grid(
            size,
            size,
            (a, b) => other is not null && a != b && a < b != isUpper ? other : Show(ratios[a][b], spelling));
        if (other is null && random.Next(2) == 0)
        {
            var shares = Normalised(ratios);
            cells =
            [
                .. cells.Select((row, a) => (string[])[.. row, Show(shares[a].Average(), "0.000")]),
                [.. Enumerable.Range(0, size).Select(b => Show(ratios.Sum(row => row[b]), "0.000")), "1"],
            ];
        }

        string[] titles = [.. names, .. cells.Length > size ? [Pick("Weight", "Bobot", "")] : (string[])[]];
        string[] labels = [.. names, .. cells.Length > size ? [Pick("Sum", "Jumlah", "")] : (string[])[]];
        var framed = Framed(cells, hasTitles ? titles : null, hasLabels ? labels : null);
        return (framed, hasTitles ? 1 : 0, hasLabels ? 1 : 0);
    }

    /// <summary>What is worked out from a matrix, or stands ready for one.</summary>
    public string[][] Working()
    {
        var size = random.Next(3, 7);
        var (ratios, names) = (Ratios(size), Names(size));
        var shares = Normalised(ratios);
        return random.Next(4) switch
        {
            0 => Framed(Grid(size, size, (a, b) => Show(shares[a][b], "0.000")), names, names),
            1 => Framed(
                Grid(size, size, (a, b) => Show(ratios[a].Select((r, k) => r * ratios[k][b]).Sum(), "0.00")),
                names,
                names),
            2 => Framed(Grid(size, size, (a, b) => a == b ? "1" : a < b ? "" : "#DIV/0!"), names, names),
            _ => [["λ max", "4.12"], ["CI", "0.04"], ["CR", "0.045"], ["n", "1"]],
        };
    }

    public string[][] Note() => Pick<string[][]>(
        [["Rows outweigh columns: 1 is equal and 9 is extreme"]],
        [["1", "Equal"], ["3", "Moderate"], ["5", "Strong"], ["7", "Very strong"]],
        [["n", "1", "2", "3", "4", "5"], ["RI", "0", "0", "0.58", "0.9", "1.12"]],
        [["Checked on", "2026-03-01"]],
        [["1"]]);

    /// <summary>A table with a header and no comparisons.</summary>
    public string[][] Table(int mostRows)
    {
        var (height, width) = (random.Next(3, mostRows), random.Next(2, 9));
        if (random.Next(5) == 0)
        {
            return Square(Math.Max(3, width));
        }

        var (kind, blanks) = (Kind(), Pick(0, 0, 0.1, 0.4));
        var kinds = Enumerable.Range(0, width).Select(_ => Pick(kind, kind, Kind())).ToArray();
        var titles = random.Next(2) == 0
            ? Names(width)
            : [.. Enumerable.Range(0, 99).Select(_ => $"{Pick(Stems)}_{Pick(Ends)}").Distinct().Take(width)];
        var cells = Grid(height, width, (_, column) => random.NextDouble() < blanks ? "" : kinds[column]());
        var label = Pick<Func<int, string>>(row => $"{row + 1}", row => $"Site {row + 1}", _ => Pick(Nouns));
        return Framed(cells, titles, [.. Enumerable.Range(0, height).Select(label)], corner: Pick("id", "Name", ""));
    }

    /// <summary>Correlations, distances, confusions, flows or links, with the same names on both sides.</summary>
    private string[][] Square(int size)
    {
        var (names, drawn) = (Names(size), Grid(size, size, (_, _) => random.NextDouble()));
        var isHalf = random.Next(2) == 0;
        Func<int, int, string> cell = random.Next(5) switch
        {
            0 => (a, b) => a == b ? "1"
                : isHalf && a < b ? ""
                : Show(0.3 + 0.65 * Both(a, b) * Math.Sign(drawn[0][0] - 0.3), "0.000"),
            1 => (a, b) => a == b ? "0" : isHalf && a < b ? "" : Show(12 + 400 * Both(a, b), "0"),
            2 => (a, b) => Show((a == b ? 20 : 0) + 9 * drawn[a][b], "0"),
            3 => (a, b) => a == b ? "0" : Show(4 * drawn[a][b], "0"),
            _ => (a, b) => a == b ? "1" : (a, b) == (0, 1) ? "0" : Show(drawn[a][b], "0"),
        };
        return Framed(Grid(size, size, cell), names, names);

        double Both(int a, int b) => drawn[Math.Min(a, b)][Math.Max(a, b)];
    }

    private Func<string> Kind() => Pick<Func<string>>(
        () => $"{random.Next(1, 6)}",
        () => $"{random.Next(1, 10)}",
        () => $"{random.Next(2)}",
        () => $"{random.Next(4)}",
        () => $"{random.Next(500)}",
        () => Show(random.NextDouble(), "0.0"),
        () => Show(100 * random.NextDouble(), "0.00"),
        () => Pick("yes", "no"),
        () => Pick("x", "", ""),
        () => Pick(Nouns));

    private static double[][] Normalised(double[][] ratios) =>
        Grid(ratios.Length, ratios.Length, (a, b) => ratios[a][b] / ratios.Sum(row => row[b]));

    private static string[][] Framed(string[][] cells, string[]? titles, string[]? labels, string corner = "")
    {
        string[][] rows = [.. cells.Select((row, a) => labels is null ? row : [labels[a], .. row])];
        return titles is null ? rows : [labels is null ? titles : [corner, .. titles], .. rows];
    }

    private static T[][] Grid<T>(int height, int width, Func<int, int, T> cell) =>
        [.. Enumerable.Range(0, height).Select(a => Enumerable.Range(0, width).Select(b => cell(a, b)).ToArray())];

    private static string Show(double number, string format) => format != "/"
        ? number.ToString(format, CultureInfo.InvariantCulture)
        : number < 1 ? $"1/{Math.Round(1 / number)}" : $"{Math.Round(number)}";
}
