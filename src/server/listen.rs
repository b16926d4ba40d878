//! Connections, from accepting them to the graceful stop. axum's own loop has no limits on their number or time.

use std::io;
use std::net::SocketAddr;
use std::pin::pin;
use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::http::Request;
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::{TokioIo, TokioTimer};
use hyper_util::service::TowerToHyperService;
use tokio::net::{TcpListener, TcpStream};
use tokio::sync::{Semaphore, watch};
use tokio::time::{sleep, timeout};
use tokio_io_timeout::TimeoutWriter;

use super::limits::{CONNECTION_AGE, CONNECTIONS, Limits};

const MOST_BYTES_BUFFERED: usize = 64 << 10;
const LINGER: Duration = Duration::from_secs(2);
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(50);

pub async fn serve(
    listener: std::net::TcpListener,
    router: Router,
    limits: &Limits,
    on_ready: impl FnOnce(),
) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let (listener, mut signal) = (TcpListener::from_std(listener)?, pin!(stop_signal()?));
    let (places, (stop, stopping)) = (Arc::new(Semaphore::new(CONNECTIONS as usize)), watch::channel(()));
    on_ready();
    loop {
        let next = async { (places.clone().acquire_owned().await, listener.accept().await) };
        match tokio::select! { next = next => next, () = &mut signal => break } {
            (place, Ok((stream, peer))) => {
                let connection = converse(stream, peer, router.clone(), *limits, stopping.clone());
                tokio::spawn(async move {
                    connection.await;
                    drop(place);
                });
            }
            // The client has gone, or the process is out of files. Both pass.
            (_, Err(_)) => sleep(PAUSE_AFTER_FAILURE).await,
        }
    }
    drop(listener);
    stop.send_replace(());
    let _all_closed = places.acquire_many(CONNECTIONS).await;
    Ok(())
}

async fn converse(
    mut stream: TcpStream,
    peer: SocketAddr,
    router: Router,
    limits: Limits,
    mut stopping: watch::Receiver<()>,
) {
    let _ = stream.set_nodelay(true);
    let router = TowerToHyperService::new(router);
    let service = service_fn(move |mut request: Request<Incoming>| {
        request.extensions_mut().insert(peer);
        router.call(request)
    });
    {
        let mut http = http1::Builder::new();
        http.timer(TokioTimer::new()).header_read_timeout(limits.time).max_buf_size(MOST_BYTES_BUFFERED);
        let mut impatient = TimeoutWriter::new(&mut stream);
        impatient.set_timeout(Some(limits.time));
        let mut connection = pin!(http.serve_connection(TokioIo::new(Box::pin(impatient)), service));
        let is_open = tokio::select! {
            _ = &mut connection => false,
            _ = stopping.changed() => true,
            () = sleep(CONNECTION_AGE) => true,
        };
        if is_open {
            connection.as_mut().graceful_shutdown();
            let _ = timeout(limits.whole_request(), connection).await;
            return;
        }
    }
    // Closing on a client that is still sending resets the connection, and it would never see why it was refused.
    let _ = timeout(LINGER, tokio::io::copy(&mut stream, &mut tokio::io::sink())).await;
}

#[cfg(unix)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    use tokio::signal::unix::{SignalKind, signal};

    let (mut terminate, mut interrupt) = (signal(SignalKind::terminate())?, signal(SignalKind::interrupt())?);
    Ok(async move {
        tokio::select! { _ = terminate.recv() => (), _ = interrupt.recv() => () }
    })
}

#[cfg(windows)]
fn stop_signal() -> io::Result<impl Future<Output = ()>> {
    let mut interrupt = tokio::signal::windows::ctrl_c()?;
    Ok(async move {
        interrupt.recv().await;
    })
}
