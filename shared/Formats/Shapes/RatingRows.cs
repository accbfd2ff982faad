using Steelyard.Formats.Answers;
using Steelyard.Formats.Tables;

namespace Steelyard.Formats.Shapes;

/// <summary>A table with a row for each rating, and no pairs: a criterion, an item and a level.</summary>
internal sealed class RatingRows(Table table, Header header) : Layout(table, header)
{
    public override FileShape Shape => FileShape.Ratings;

    public static Layout? Find(Table table, ReadOptions options) => table.Head
        .Select(row => new Header(row, options.Columns))
        .Where(header => header.Has(Column.Criterion) && header.Has(Column.Item) && RatingColumns.AreIn(header))
        .Select(header => new RatingRows(table, header))
        .FirstOrDefault();

    public override void Read(AnswerCollector found, Part part)
    {
        var table = new HeadedTable(Table, Header, found.Options);
        var (criterion, item) = (Header.Find(Column.Criterion), Header.Find(Column.Item));
        var ratings = new RatingColumns(table);
        var experts = new ExpertColumns(table, Column.Expert, isEachRowOne: false);
        found.Note(Header);
        part = part.Under(table.Above);
        foreach (var row in table.Rows)
        {
            try
            {
                table.RefuseShiftedCells(row);
                ratings.Add(row, row[criterion], row[item], () => experts.In(row, part.Expert, found), found);
            }
            catch (InvalidFileException fault) when (!fault.HasPlace)
            {
                throw fault.At(row.Place());
            }
        }
    }
}
