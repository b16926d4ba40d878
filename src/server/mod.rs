//! The HTTP API and the web page. Like the command line, it only translates, and it keeps nothing between requests.

mod app;
mod body;
mod files;
mod guard;
mod labels;
mod language;
mod limits;
mod listen;
mod log;
mod machine;
mod one_code;
mod openapi;
mod operation;
mod order;
mod page;
mod problem;
mod query;
mod questions;
mod route;
mod schemas;
mod upload;
mod work;

use std::io;
use std::net::{SocketAddr, TcpListener};
use std::sync::Arc;
use std::time::Instant;

use axum::Router;
use axum::extract::{Request, State};
use axum::http::{StatusCode, Uri};
use axum::middleware::{self, Next};
use axum::response::{IntoResponse, Response};

use self::app::App;
pub use self::guard::Access;
use self::guard::Guard;
pub use self::limits::Limits;
use self::log::Log;
#[cfg(test)]
pub use self::openapi::machine_file_schema;
use self::operation::Content;
use self::problem::Problem;
use self::work::Workers;
use crate::Catalog;
use crate::message::message;

/// The readers of part lists may count on as much stack as a main thread has.
const STACK_BYTES: usize = 8 << 20;

/// A server that has its address, and does not answer yet.
pub struct Server {
    listener: TcpListener,
    app: App,
}

impl Server {
    pub fn new(listener: TcpListener, catalog: Catalog, access: Access, limits: Limits) -> io::Result<Self> {
        let app = App {
            // Records borrow from the catalogue and cross threads, and it is needed until the process ends.
            catalog: Box::leak(Box::new(catalog)),
            guard: Guard::new(access, is_loopback(listener.local_addr()?)),
            workers: Workers::new(&limits),
            limits,
            log: Log::start()?,
        };
        Ok(Self { listener, app })
    }

    /// Answers until SIGTERM or Ctrl-C, and then finishes the requests that have begun.
    /// `on_ready` is called once a signal would be heeded.
    pub fn run(self, on_ready: impl FnOnce()) -> io::Result<()> {
        let runtime =
            tokio::runtime::Builder::new_multi_thread().enable_all().thread_stack_size(STACK_BYTES).build()?;
        let app = Arc::new(self.app);
        let outcome = runtime.block_on(listen::serve(self.listener, router(&app), &app.limits, on_ready));
        // Work whose request has timed out is not waited for.
        runtime.shutdown_background();
        app.log.flush();
        outcome
    }
}

/// Whether only this machine can reach the address.
pub fn is_loopback(address: SocketAddr) -> bool {
    address.ip().to_canonical().is_loopback()
}

fn router(app: &Arc<App>) -> Router {
    let api = route::all().into_iter().fold(Router::new(), |router, route| match route.gives {
        Content::File(_) => router.route(route.path, route.handler.route_layer(middleware::from_fn(body::relabel))),
        _ => router.route(route.path, route.handler),
    });
    let with_page = language::add_page_texts(page::add_files(api));
    let mut router = with_page.fallback(no_such_route).method_not_allowed_fallback(wrong_method);
    router = router.layer(middleware::from_fn_with_state(app.clone(), require_token_and_language));
    if let Some(cors) = app.guard.cors() {
        router = router.layer(cors);
    }
    router.layer(middleware::from_fn_with_state(app.clone(), receive)).with_state(app.clone())
}

/// What is done for every request, whatever its route.
async fn receive(State(app): State<Arc<App>>, request: Request, next: Next) -> Response {
    let (start, method, uri) = (Instant::now(), request.method().clone(), request.uri().clone());
    let peer = request.extensions().get::<SocketAddr>().copied();
    let answer = async {
        app.guard.admit(&request)?;
        Ok::<_, Problem>(next.run(request).await)
    };
    // An unknown language is refused further in, where the page of an allowed origin can read the refusal.
    let mut response = language::speaking(language::asked_by(&uri).unwrap_or_default(), answer).await.into_response();
    guard::protect(response.headers_mut());
    app.log.request(peer, &method, uri.path(), response.status(), start.elapsed());
    response
}

async fn require_token_and_language(
    State(app): State<Arc<App>>,
    request: Request,
    next: Next,
) -> Result<Response, Problem> {
    if !operation::is_public(request.uri().path()) && !app.guard.accepts_bearer(request.headers()) {
        let detail = message!("this server needs its token, as `Authorization: Bearer TOKEN`");
        return Err(Problem::new(StatusCode::UNAUTHORIZED, detail));
    }
    // The page reads `lang` itself, and is in English if it does not know the language.
    if request.uri().path() != "/" {
        language::asked_by(request.uri())?;
    }
    Ok(next.run(request).await)
}

async fn no_such_route(uri: Uri) -> Problem {
    let detail = message!("there is no route {path}; /v1/openapi.json lists them", path = uri.path());
    Problem::new(StatusCode::NOT_FOUND, detail)
}

async fn wrong_method(request: Request) -> Problem {
    let (path, method) = (request.uri().path(), request.method());
    Problem::new(
        StatusCode::METHOD_NOT_ALLOWED,
        message!("{path} takes no {method}; the Allow header says what it takes", path, method),
    )
}
