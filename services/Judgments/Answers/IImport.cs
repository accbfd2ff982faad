using Steelyard.Judgments.Experts;

namespace Steelyard.Judgments.Answers;

/// <summary>What a file or an archive adds to a survey's experts and log.</summary>
internal interface IImport
{
    List<Expert> NewExperts { get; }

    /// <summary>How far <see cref="Staging"/> has got with it, if it has begun.</summary>
    StagedImport? Staged { get; set; }

    /// <summary>Made as they are asked for, so that a large file's are never all in memory.</summary>
    IEnumerable<Decision> Decisions(Func<Guid, bool> ofExpert);
}
