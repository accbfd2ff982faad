using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>
/// Columns that rate an item under a criterion, as pyanp's do. Their means become the criterion's values.
/// </summary>
internal sealed class DirectRatings(HeadedTable table, List<(int Column, string Item, string Criterion)> columns)
{
    private readonly NumberParser _numbers = table.NumbersIn([.. columns.Select(rating => rating.Column)]);
    private readonly (double Sum, int Count)[] _totals = new (double, int)[columns.Count];

    public void Add(Row row)
    {
        for (var i = 0; i < columns.Count && columns[i].Column is var column && column < row.Cells.Length; i++)
        {
            if (!Cells.IsGap(row[column]))
            {
                _totals[i] = _numbers.Parse(row, column, "rating") is >= 0 and < double.PositiveInfinity and var rating
                    ? (_totals[i].Sum + rating, _totals[i].Count + 1)
                    : throw row.Fault(column, "a rating cannot be below 0.");
            }
        }
    }

    public void AddTo(AnswerCollector found)
    {
        foreach (var ((column, item, criterion), (sum, count)) in columns.Zip(_totals)
            .Where(rated => rated.Second.Count > 0))
        {
            found.Values.Add(sum > 0 && double.IsFinite(sum)
                ? new GivenValue(criterion, item, sum / count, LowerIsBetter: false)
                : throw table.Header.Row.Fault(column, "the mean of these ratings must be above 0."));
        }

        if (Array.Exists(_totals, total => total.Count > 0))
        {
            found.Warnings.Add(
                "Each criterion that has ratings is shared among the items in proportion to their mean ratings.");
        }
    }
}
