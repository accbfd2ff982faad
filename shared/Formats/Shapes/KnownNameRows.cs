using System.Runtime.CompilerServices;
using System.Text;
using CsvHelper;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Most rows of a long list hold an ordinary ratio and names that earlier rows have had checked. These are taken
/// straight from the file's bytes. It refuses nothing: any other row is left to <see cref="PairRows"/>.
/// </summary>
/// <remarks>Without it, ranking a file of a million rows takes 40% longer.</remarks>
internal sealed class KnownNameRows(Header header, Part part, Ratios ratios, AnswerCollector found)
{
    private static readonly Column[] Understood = [Column.A, Column.B, Column.Ratio, Column.Expert, Column.Criterion];

    private readonly int _width = header.Row.Cells.Length;
    private readonly int _a = header.Used[Column.A.Role];
    private readonly int _b = header.Used[Column.B.Role];
    private readonly int _ratio = header.Used[Column.Ratio.Role];
    private readonly int _expert = header.Used.GetValueOrDefault(Column.Expert.Role, -1);
    private readonly int _criterion = header.Used.GetValueOrDefault(Column.Criterion.Role, -1);
    private readonly byte[] _usualExpert = Encoding.UTF8.GetBytes(part.Expert);
    private readonly byte[] _usualCriterion = Encoding.UTF8.GetBytes(part.Criterion);

    /// <summary>
    /// Whether a row as wide as this header, with a number for its ratio, can be neither a repeat of the header nor a
    /// decimal comma that has split a cell, and says nothing more than its answer.
    /// </summary>
    public static bool Suit(Header header) =>
        header.Used.TryGetValue(Column.Ratio.Role, out var ratio)
        && header.Used.Keys.All(role => Array.Exists(Understood, column => column.Role == role))
        && !header.Row[ratio].Any(char.IsNumber)
        && (ratio == header.Row.Cells.Length - 1 || header.Row[ratio + 1] != "");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryTake(CsvReader row)
    {
        if (row.FieldCount != _width || ratios.Ordinary(row.GetSpan(_ratio)) is not { } ratio)
        {
            return false;
        }

        var criterion = Name(row, _criterion, _usualCriterion);
        var expert = Name(row, _expert, _usualExpert);
        var a = row.GetSpan(_a);
        var b = row.GetSpan(_b);
        return !IsGuarded(criterion) && !IsGuarded(expert) && !IsGuarded(a) && !IsGuarded(b)
            && found.TryAddWithKnownNames(criterion, expert, a, b, ratio);
    }

    private static ReadOnlySpan<byte> Name(CsvReader row, int column, byte[] otherwise) =>
        column >= 0 && row.GetSpan(column) is [_, ..] name ? name : otherwise;

    /// <summary>Whether <see cref="FormulaGuard"/> might read the cell as something other than its bytes.</summary>
    private static bool IsGuarded(ReadOnlySpan<byte> cell) => cell is [(byte)'\'', ..];
}
