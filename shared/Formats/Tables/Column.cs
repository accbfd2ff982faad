namespace Steelyard.Formats.Tables;

/// <summary>
/// A column, known by any of its titles. Of several that a header has, the first in this list is taken.
/// </summary>
/// <param name="titles">In lower case. Titles are compared by their letters and digits alone.</param>
internal sealed class Column(params string[] titles)
{
    public string Name => titles[0];

    public bool IsIn(Row header) => header.Cells.Select(Plain).Intersect(titles).Any();

    public int? Find(Row header)
    {
        var cells = Array.ConvertAll(header.Cells, Plain);
        if (titles.FirstOrDefault(cells.Contains) is not { } title)
        {
            return null;
        }

        var column = Array.IndexOf(cells, title);
        return column == Array.LastIndexOf(cells, title)
            ? column
            : throw new InvalidFileException(
                header.Number, $"two columns are called {Names.Quote(header[column])}. Rename or remove one.");
    }

    private static string Plain(string title) => string.Concat(title.Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
