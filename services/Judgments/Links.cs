using Microsoft.AspNetCore.Http.Extensions;
using Steelyard.ServiceDefaults.Hosting;

namespace Steelyard.Judgments;

/// <summary>Links to the pages. The token goes in the fragment, which browsers send to no server and no log.</summary>
internal sealed class Links(Settings settings)
{
    public string ToAnswer(HttpRequest request, Guid surveyId, string token) =>
        To($"/answer/{surveyId}", token, AddressOf(request));

    public string ToWatch(HttpRequest request, Guid surveyId, string token) =>
        To($"/watch/{surveyId}", token, AddressOf(request));

    /// <param name="ownAddress">Used unless the operator has set a public one.</param>
    public string To(string page, string token, Uri ownAddress) =>
        $"{new Uri(settings.PublicUrl ?? ownAddress, page).AbsoluteUri}#{token}";

    private static Uri AddressOf(HttpRequest request) => new(request.GetEncodedUrl());
}
