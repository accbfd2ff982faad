using System.Text;
using System.Text.RegularExpressions;
using Steelyard.Formats;
using static Steelyard.UnitTests.Formats.Files;

namespace Steelyard.UnitTests.Formats;

/// <summary>The shipped examples, saved in other ways or damaged.</summary>
public partial class SpellingPropertyTests
{
    public static TheoryData<string> Examples => [.. Repository.ExampleFiles.Select(path => Path.GetFileName(path))];

    [Theory, MemberData(nameof(Examples))]
    public void Any_mix_of_spellings_reads_as_the_clean_file(string name)
    {
        var clean = Example(name).Replace("Buses", "Autobús").Replace("Mill", "Mühle");
        var (random, said) = (new Random(1), Read(clean, ChoicesFor(name)).Said());
        for (var run = 0; run < 150; run++)
        {
            var text = name.EndsWith(".csv", StringComparison.Ordinal) ? Respelt(clean, random) : clean;
            var bytes = Saved(text.Replace("\n", Pick(random, "\n", "\r\n", "\r")), random);

            var fault = Record.Exception(
                () => Assert.Equal(said, Read(bytes, ChoicesFor(name)).Said(), ignoreCase: true));

            Assert.True(fault is null, $"Run {run}: {fault?.Message}\n{text}");
        }
    }

    [Theory, MemberData(nameof(Examples))]
    [InlineData("portfolio/answers.csv")]
    public void A_damaged_file_gives_a_ranking_or_a_clear_error(string name)
    {
        var (random, clean, refused) = (new Random(2), Example(name), 0);
        for (var run = 0; run < 600; run++)
        {
            var bytes = (run % 4) switch
            {
                0 => Flipped(Saved(clean, random), random),
                1 when name.EndsWith(".csv", StringComparison.Ordinal) => DamagedWorkbook(clean, random),
                _ => Encoding.UTF8.GetBytes(Damaged(clean, random)),
            };

            var fault = Record.Exception(() => Read(bytes, ChoicesFor(name)).ToStudy().By().Preliminary());

            Assert.True(fault is null or InvalidFileException, $"Run {run}: {fault}\n{Encoding.UTF8.GetString(bytes)}");
            refused += fault is null ? 0 : 1;
        }

        Assert.InRange(refused, 50, 590);
    }

    private static ReadChoices ChoicesFor(string name) => new(name == "signed.csv" ? "negative-left" : null);

    private static string Respelt(string clean, Random random)
    {
        var (gap, hasComma, isQuoted) = (Pick(random, ",", ";", "\t", "|"), random.Next(2) == 0, random.Next(3) == 0);
        var (margin, trail) = (Pick(random, "", "", gap), Pick(random, "", "", gap, gap + gap));
        var rows = clean.TrimEnd().Split('\n').Select(line => margin + string.Join(gap, line.Split(',').Select(Cell))
            + trail + Pick(random, "\n", "\n", "\n\n", $"\n{gap}{gap}\n"));
        return Pick(random, "", "", $"sep={gap}\n")
            + Pick(random, "", "\n", "Town vs country, 2026\n", $"Our survey{gap}{gap}\n\nExported today\n")
            + string.Concat(rows);

        string Cell(string cell)
        {
            cell = hasComma ? cell.Replace('.', ',') : cell;
            cell = Pick(
                random, cell, cell, cell.ToUpperInvariant(), cell.Replace(" ", "  "), cell.Replace(' ', '\u00A0'));
            cell = Pick(random, "", "", " ") + cell + Pick(random, "", "", " ", "\u00A0");
            return isQuoted || cell.Contains(gap) ? $"\"{cell}\"" : cell;
        }
    }

    private static byte[] Saved(string text, Random random)
    {
        var encoding = Pick(random, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1);
        var form = encoding == Encoding.Latin1 ? text : Pick(random, text, text.Normalize(NormalizationForm.FormD));
        return [.. Pick(random, encoding.GetPreamble(), []), .. encoding.GetBytes(form)];
    }

    private static byte[] DamagedWorkbook(string csv, Random random)
    {
        var parts = Xlsx.Parts(("S", Xlsx.Rows(random.Next(3) == 0 ? Damaged(csv, random) : csv)));
        var part = Pick(random, [.. parts.Keys]);
        if (random.Next(2) == 0)
        {
            return Flipped(Xlsx.Zip(parts), random);
        }

        parts[part] = Damaged(parts[part], random);
        return Xlsx.Zip(parts);
    }

    private static byte[] Flipped(byte[] bytes, Random random)
    {
        for (var change = random.Next(1, 4); change > 0; change--)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;
    }

    /// <summary>Drops, repeats or replaces a few words and marks.</summary>
    private static string Damaged(string text, Random random)
    {
        var tokens = Token().Matches(text).Select(token => token.Value).ToArray();
        for (var change = random.Next(1, 5); change > 0; change--)
        {
            var at = random.Next(tokens.Length);
            var noise = Pick(random, "\"", "\n", ",", "0", "-1", "1e999", "*", "[", "{", ":", "𐐀");
            tokens[at] = Pick(random, "", tokens[at] + tokens[at], Pick(random, tokens), noise, noise);
        }

        return string.Concat(random.Next(10) == 0 ? tokens[..random.Next(tokens.Length)] : tokens);
    }

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];

    [GeneratedRegex(@"\w+|\W")]
    private static partial Regex Token();
}
