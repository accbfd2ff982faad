using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>The columns that say who answered.</summary>
internal sealed class ExpertColumns
{
    private readonly int? _name;
    private readonly int? _group;
    private readonly int? _excluded;
    private readonly (int Column, NumberParser Numbers)? _weight;

    /// <param name="who">The titles that name the expert in this shape.</param>
    /// <param name="isEachRowOne">Whether there are experts even without a column of names.</param>
    public ExpertColumns(HeadedTable table, Column who, bool isEachRowOne)
    {
        _name = table.Header.Find(who);
        if (_name is not null || isEachRowOne)
        {
            (_group, _excluded) = (table.Header.Find(Column.Group), table.Header.Find(Column.Excluded));
            _weight = table.Header.Find(Column.Weight) is { } column ? (column, table.NumbersIn(column)) : null;
        }
    }

    /// <param name="otherwise">The name for a row that has none.</param>
    /// <param name="place">Numbers the respondent, if there is no name at all.</param>
    public int In(Row row, string otherwise, AnswerCollector found, int? place = null)
    {
        var name = row[_name] is "" ? otherwise : row[_name];
        var expert = name is "" && place is not null ? found.Respondent(place.Value) : found.Expert(name);
        if (row[_group] != "" || row[_weight?.Column] != "" || row[_excluded] != "")
        {
            found.Describe(
                expert,
                row[_group] is "" ? null : row[_group],
                _weight is var (column, numbers) && row[column] != "" ? numbers.Parse(row, column, "weight") : null,
                _excluded is { } excluded && Cells.IsTrue(row, excluded));
        }

        return expert;
    }
}
