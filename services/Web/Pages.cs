using System.IO.Compression;
using Microsoft.AspNetCore.ResponseCompression;
using Microsoft.Extensions.FileProviders;

namespace Steelyard.Web;

/// <summary>Serves the pages and the OpenAPI document, which the build embeds in this assembly.</summary>
internal static class Pages
{
    public static void AddPages(this WebApplicationBuilder builder)
    {
        builder.Services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = CompressionLevel.Optimal);
        builder.Services.Configure<GzipCompressionProviderOptions>(gzip => gzip.Level = CompressionLevel.Optimal);
        builder.Services.AddResponseCompression(compression =>
        {
            // Not JSON: compressing a reply that holds a token beside a caller's own text can leak the token.
            compression.MimeTypes = ["text/html", "text/css", "text/javascript", "image/svg+xml"];
            compression.EnableForHttps = true;
        });
    }

    public static void MapPages(this WebApplication app)
    {
        var files = new StaticFileOptions
        {
            FileProvider = new EmbeddedFileProvider(typeof(Pages).Assembly, "pages"),

            // An asset's name holds a hash of its content.
            OnPrepareResponse = file => file.Context.Response.Headers.CacheControl =
                file.Context.Request.Path.StartsWithSegments("/assets") ? "max-age=31536000, immutable" : "no-cache",
        };
        app.UseResponseCompression();
        app.UseStaticFiles(files);
        app.MapFallbackToFile("/", "index.html", files);
        app.MapFallbackToFile("/{area:regex(^(?!(api|health|openapi|assets)$)[^.]+$)}/{**page}", "index.html", files);
    }
}
