using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Steelyard.Tests;

/// <summary>
/// The network between Steelyard and one of the tests' own servers, on loopback. It can stall or be cut.
/// </summary>
internal sealed class TcpRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentDictionary<Socket, bool> _open = [];
    private volatile TaskCompletionSource? _stall;
    private volatile bool _isCut;

    public TcpRelay(string host, int port)
    {
        _listener.Start();
        _ = AcceptAsync(host, port);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>What a client must go through before it reaches the server, such as a TLS handshake.</summary>
    public Func<Stream, Task<Stream>> Greet { get; init; } = Task.FromResult;

    /// <summary>Changes whatever passes, in either direction.</summary>
    public Func<ReadOnlyMemory<byte>, ReadOnlyMemory<byte>> Edit { get; set; } = bytes => bytes;

    /// <summary>Connections stay open, and new ones are accepted, but every byte is held back.</summary>
    public void Stall() => _stall ??= new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Breaks every connection, and each new one.</summary>
    public void Cut()
    {
        _isCut = true;
        foreach (var socket in _open.Keys)
        {
            socket.Dispose();
        }
    }

    /// <summary>New connections work again, and those that were stalled go on.</summary>
    public void Mend()
    {
        _isCut = false;
        Interlocked.Exchange(ref _stall, null)?.SetResult();
    }

    public void Dispose()
    {
        _listener.Dispose();
        Cut();
        Mend();
    }

    private async Task AcceptAsync(string host, int port)
    {
        while (true)
        {
            _ = RelayAsync(await _listener.AcceptSocketAsync(), host, port);
        }
    }

    // Any failure, at either end, closes both.
    private async Task RelayAsync(Socket client, string host, int port)
    {
        using var server = new Socket(SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        try
        {
            _open[client] = _open[server] = client.NoDelay = true;
            if (!_isCut)
            {
                var outside = await Greet(new NetworkStream(client));
                await server.ConnectAsync(host, port);
                var inside = new NetworkStream(server);
                await Task.WhenAny(PassAsync(outside, inside), PassAsync(inside, outside));
            }
        }
        finally
        {
            _open.TryRemove(client, out _);
            _open.TryRemove(server, out _);
            client.Dispose();
        }
    }

    private async Task PassAsync(Stream from, Stream to)
    {
        var buffer = new byte[65_536];
        for (var count = 1; count > 0;)
        {
            count = await from.ReadAsync(buffer);
            await (_stall?.Task ?? Task.CompletedTask);
            await to.WriteAsync(Edit(buffer.AsMemory(0, count)));
        }
    }
}
