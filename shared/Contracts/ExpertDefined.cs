namespace Steelyard.Contracts;

/// <summary>An expert joined a survey or was changed; the highest revision wins. Names stay off the bus.</summary>
/// <param name="Weight">How much each of the expert's judgments counts, in proportion to other experts'.</param>
public sealed record ExpertDefined(Guid SurveyId, Guid ExpertId, long Revision, double Weight);
