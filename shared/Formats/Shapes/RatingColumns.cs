using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>The columns that make a row a rating: the level that was chosen and, if the file says, its score.</summary>
internal sealed class RatingColumns
{
    private static readonly Column Level = new("level", "level", "rating");
    private static readonly Column Score = new("score", "score");

    private readonly int _level;
    private readonly (int Column, NumberParser Numbers)? _score;

    public RatingColumns(HeadedTable table)
    {
        _level = table.Header.Find(Level)!.Value;
        _score = table.Header.Find(Score) is { } column ? (column, table.NumbersIn(column)) : null;
    }

    public static bool AreIn(Header header) => header.Has(Level);

    /// <param name="item">Empty in a row that only lists a level, so that one which nobody chose is not lost.</param>
    public void Add(Row row, string criterion, string item, Func<int> expert, AnswerCollector found)
    {
        if (criterion == "")
        {
            throw new InvalidFileException("a rating needs a criterion. If this is a pair, name its second item.");
        }

        // An item that nobody rated is still one of the items, so that it is not silently left out of the ranking.
        var rated = item == "" ? (int?)null : found.Item(found.Criterion(criterion), item);
        if (Cells.IsGap(row[_level]))
        {
            found.Tally("Not answered, so left out", row.Place());
            return;
        }

        double? score = _score is var (column, numbers) && row[column] != ""
            ? numbers.Parse(row, column, "score")
            : null;
        var level = found.Ratings.Level(found.Criterion(criterion), row[_level], score);
        if (rated is not null)
        {
            found.Add(new FileRating(expert(), rated.Value, level));
        }
    }
}
