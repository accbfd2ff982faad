using SpreadCheetah;

namespace Steelyard.ServiceTests.Browser;

/// <summary>
/// A simulated workbook with a sheet for each of two experts, and a hierarchy among workings on each.
/// </summary>
internal static class MessyWorkbook
{
    /// <summary>
    /// Every matrix is consistent. Between the experts, Rent is 3 times Light, and Harbour has 4/7 under Rent and 1/13
    /// under Light.
    /// </summary>
    public const double WeightOfHarbour = 0.75 * 4 / 7 + 0.25 / 13;

    private static readonly string[] Offices = ["Harbour", "Mill", "The old station"];

    public static async Task<byte[]> WriteAsync()
    {
        var file = new MemoryStream();
        await using (var book = await Spreadsheet.CreateNewAsync(file))
        {
            await AddAsync("Read me", [["Simulated answers"], ["Rows outweigh columns", "1 to 9"]]);
            await AddAsync("North", [.. Expert(9, [16, 4, 1], "Light"), [], ["Check"], .. Matrix(Offices, [16, 4, 1])]);
            await AddAsync("South", [.. Expert(1, [1, 1, 1], "Ligth"), [], ["What if"], .. Matrix(Offices, [1, 2, 8])]);
            await book.FinishAsync();

            async Task AddAsync(string name, List<object?[]> rows)
            {
                await book.StartWorksheetAsync(name);
                foreach (var row in rows)
                {
                    await book.AddRowAsync(
                        Array.ConvertAll(row, cell => cell is double n ? new DataCell(n) : new((string?)cell)));
                }
            }
        }

        return file.ToArray();
    }

    private static List<object?[]> Expert(double rentOverLight, double[] underRent, string light) =>
    [
        ["Which office?"], [], .. Matrix(["Rent", "Light"], [rentOverLight, 1]), [],
        ["Offices with respect to rent"], .. Matrix(Offices, underRent), ["CR", 0.0],
        [light], .. Matrix(Offices, [1, 3, 9]),
    ];

    /// <summary>With its sums below it, and its normalised copy beside it.</summary>
    private static List<object?[]> Matrix(string[] names, double[] weights) =>
    [
        [null, .. names, null, null, .. names],
        .. names.Zip(weights, object?[] (name, own) =>
        [
            name, .. weights.Select(other => (object)(own / other)), null,
            name, .. weights.Select(_ => (object)(own / weights.Sum())),
        ]),
        ["Sum", .. weights.Select(own => (object)(weights.Sum() / own))],
    ];
}
