using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Steelyard.Formats.Answers;
using Steelyard.Reports;

namespace Steelyard.Judgments.Imports;

/// <summary>That a survey has taken a file, so that the same file changes nothing when it comes again.</summary>
/// <param name="Origin">If the file created the survey, a hash of the file with all that was asked for it.</param>
internal sealed record ImportReceipt(Guid SurveyId, string Fingerprint, string? Origin)
{
    /// <summary>Of what the file says, so that it is the same in any encoding, spelling or order of rows.</summary>
    public static string FingerprintOf(AnswerList file)
    {
        UInt128[] items = [.. file.Items.Select(Named)], criteria = [.. file.Criteria.Select(Named)];
        UInt128[] experts = [.. file.Experts.Select(expert => Named(expert.Name))];
        var sum = file.Values.Aggregate(
            UInt128.Zero, (sum, v) => sum + Hash(Named(v.Criterion), Named(v.Item), Bits(v.Value)));
        foreach (var a in file.Answers)
        {
            sum += Hash(experts[a.Expert], criteria[a.Criterion], items[a.A], items[a.B], Bits(a.Ratio));
        }

        UInt128[] levels = [.. file.Levels.Select(level => Hash(criteria[level.Criterion], Named(level.Name)))];
        sum =
            file.Ratings.Aggregate(sum, (sofar, r) => sofar + Hash(experts[r.Expert], items[r.Item], levels[r.Level]));
        return $"{sum:x32}";

        static UInt128 Named(string name) => Digest(Encoding.UTF8.GetBytes(Names.Key(name)));

        static UInt128 Bits(double number) => BitConverter.DoubleToUInt64Bits(number);
    }

    public static string HashOf(ReadOnlySpan<byte> bytes) => $"{Digest(bytes):x32}";

    private static UInt128 Hash(params ReadOnlySpan<UInt128> parts) => Digest(MemoryMarshal.AsBytes(parts));

    private static UInt128 Digest(ReadOnlySpan<byte> bytes) => BitConverter.ToUInt128(SHA256.HashData(bytes));
}
