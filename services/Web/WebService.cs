namespace Steelyard.Web;

/// <summary>The one public entrance: the pages and, where the APIs run in other processes, a proxy to them.</summary>
public static class WebService
{
    public static void AddWeb(this WebApplicationBuilder builder)
    {
        builder.AddPages();
        builder.AddProxy();
    }

    public static void MapWeb(this WebApplication app)
    {
        app.UseSecurityHeaders();
        app.MapPages();
        app.MapProxy();
    }
}
