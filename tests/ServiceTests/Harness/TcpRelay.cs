using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace Steelyard.ServiceTests.Harness;

/// <summary>Stands between Steelyard and one of the tests' servers, so that a test can make that server hang.</summary>
public sealed class TcpRelay : IDisposable
{
    // AMQP's basic.ack frame: its kind, channel and length, class 60 and method 80, a number and a flag, and the end.
    private static readonly Regex Confirmation = new(@"(?s)\x01..\x00\x00\x00\x0D\x00\x3C\x00\x50.{9}\xCE");

    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<Stream> _connections = [];
    private volatile bool _isHung;
    private volatile TaskCompletionSource? _withheld;

    public TcpRelay(string host, int port)
    {
        _listener.Start();
        _ = AcceptAsync(host, port);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>From now on, no byte is passed on.</summary>
    public void Hang() => _isHung = true;

    /// <summary>From now on, RabbitMQ seems to confirm no message, though it works in every other way.</summary>
    /// <returns>A task that ends when the first confirmation has been withheld.</returns>
    public Task WithholdConfirmationsAsync()
    {
        _withheld = new(TaskCreationOptions.RunContinuationsAsynchronously);
        return _withheld.Task.WaitAsync(Eventually.Patience);
    }

    /// <summary>Breaks every connection, and lets new ones work.</summary>
    public void Reset()
    {
        while (_connections.TryDequeue(out var connection))
        {
            connection.Dispose();
        }

        _isHung = false;
        _withheld = null;
    }

    public void Dispose()
    {
        _listener.Dispose();
        Reset();
    }

    private async Task AcceptAsync(string host, int port)
    {
        while (true)
        {
            var client = (await _listener.AcceptTcpClientAsync()).GetStream();
            var server = new TcpClient(host, port).GetStream();
            _connections.Enqueue(client);
            _ = Task.WhenAll(PassAsync(client, server), PassAsync(server, client));
        }
    }

    private async Task PassAsync(Stream from, Stream to)
    {
        await using var end = to;
        var buffer = new byte[65_536];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            var bytes = Encoding.Latin1.GetString(buffer, 0, _isHung ? 0 : count);
            if (_withheld is { } withheld && Confirmation.IsMatch(bytes))
            {
                bytes = Confirmation.Replace(bytes, "");
                withheld.TrySetResult();
            }

            await to.WriteAsync(Encoding.Latin1.GetBytes(bytes));
        }
    }
}
