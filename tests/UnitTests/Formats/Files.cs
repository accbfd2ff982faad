using System.Text;
using Steelyard.Contracts;
using Steelyard.Formats.Answers;
using Steelyard.Formats.Rankings;

namespace Steelyard.UnitTests.Formats;

internal static class Files
{
    public static NamedStudy Study(string answers, string? values = null) =>
        AnswerListReader.Read(Open(answers)).ToStudy(values is null ? null : ValueListReader.Read(Open(values)));

    public static RankingReport By(
        this NamedStudy study, string method = "geometric-mean", string aggregate = "pooled") =>
        new(study, new SurveyOptions { Method = method, Aggregate = aggregate });

    private static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));
}
