namespace Steelyard.Judgments;

internal static class Uploads
{
    /// <summary>Declares that the route's body is a file, whatever type the client calls it.</summary>
    public static RouteHandlerBuilder AcceptsFile(this RouteHandlerBuilder route) =>
        route.Accepts<Stream>("application/octet-stream", "*/*");

    /// <summary>The whole of a small upload.</summary>
    public static async Task<byte[]> BodyAsync(this HttpRequest request, int mostMegabytes, CancellationToken cancel)
    {
        using var body = new MemoryStream();
        var buffer = new byte[64 * 1024];
        while (await request.Body.ReadAsync(buffer, cancel) is > 0 and var read)
        {
            body.Write(buffer, 0, read);
            Refuse.Unless(
                body.Length <= mostMegabytes << 20,
                $"The file is larger than the limit of {mostMegabytes} MB.",
                StatusCodes.Status413PayloadTooLarge);
        }

        return body.ToArray();
    }
}
