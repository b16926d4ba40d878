//! The extension module `partcode._native`. The package in `python/` turns a function's arguments into a command line,
//! and this runs it and gives the records as Python objects.

mod objects;
mod pipe;

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::PathBuf;
use std::sync::LazyLock;
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;
use std::{panic, thread};

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString};

use self::objects::ObjectReader;
use crate::Catalog;
use crate::cli::embedded::{self, Call, Ending, Upload};

/// How long Ctrl-C may go unnoticed while a command prints nothing.
const SIGNAL_INTERVAL: Duration = Duration::from_millis(50);

/// That of a main thread on Linux. A thread that Python started may have far less than a nested drawing needs.
const STACK_BYTES: usize = 8 << 20;

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add("__version__", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<CatalogCache>()?;
    module.add_function(wrap_pyfunction!(flags_of, module)?)?;
    module.add_function(wrap_pyfunction!(call, module)?)?;
    module.add_function(wrap_pyfunction!(run_command, module)?)
}

/// The catalogues that one `partcode.Catalog` has loaded.
#[pyclass(frozen, module = "partcode._native")]
struct CatalogCache(embedded::CatalogCache);

#[pymethods]
impl CatalogCache {
    #[new]
    fn new() -> Self {
        static BUILTIN: LazyLock<Catalog> = LazyLock::new(Catalog::builtin);
        Self(embedded::CatalogCache::with_builtin(BUILTIN.clone()))
    }
}

/// The flags of a command, and what each takes.
#[pyfunction]
fn flags_of(command: &str) -> HashMap<String, &'static str> {
    embedded::flags_of(command).into_iter().collect()
}

/// Runs a command. Gives its records, its remarks, and the reason if it failed. One that writes a file has no records.
#[pyfunction]
fn call<'py>(
    python: Python<'py>,
    arguments: Vec<Bound<'py, PyString>>,
    uploads: HashMap<PathBuf, (String, Bound<'py, PyBytes>)>,
    codes: Option<Vec<Bound<'py, PyString>>>,
    cache: Option<&CatalogCache>,
) -> PyResult<(Bound<'py, PyList>, Vec<String>, Option<String>)> {
    let records = PyList::empty(python);
    let cache = cache.map_or_else(|| CatalogCache::new().0, |cache| cache.0.clone());
    let mut call = match Call::parse(arguments.iter().map(argument).collect(), cache) {
        Ok(call) => call,
        Err(reason) => return Ok((records, Vec::new(), Some(reason))),
    };
    for (path, (name, bytes)) in uploads {
        call.uploads.0.insert(path, Upload { name, bytes: bytes.as_bytes().into() });
    }
    call.codes = codes.map(|codes| codes.iter().map(|code| code.to_string_lossy().into_owned()).collect());
    let Ending { remarks, failure } = collect(call, &records)?;
    Ok((records, remarks, failure))
}

/// Runs the command as the program `partcode`, on the standard streams, and gives its exit status.
#[pyfunction]
fn run_command(python: Python<'_>, arguments: Vec<OsString>) -> u8 {
    python.detach(|| crate::cli::run_with(&arguments)).exit_status()
}

/// A file's name keeps its bytes. Other text is not bound to the encoding of file names, which may be ASCII.
fn argument(text: &Bound<'_, PyString>) -> OsString {
    match text.to_cow() {
        Ok(text) => text.into_owned().into(),
        Err(_) => text.extract().unwrap_or_else(|_| text.to_string_lossy().into_owned().into()),
    }
}

/// The command works on a thread of its own, without the GIL, while this one makes objects of what it has printed.
///
/// Ctrl-C ends the wait at once. The command then fails when it next prints, since nobody reads its pipe.
fn collect(call: Call, records: &Bound<'_, PyList>) -> PyResult<Ending> {
    let (python, (writer, mut chunks)) = (records.py(), pipe::new());
    let mut reader = ObjectReader::new(python);
    if call.is_quick() {
        let ending = python.detach(|| call.run(writer));
        chunks.try_iter().try_for_each(|lines| reader.append(&lines, records))?;
        return Ok(ending);
    }
    let worker = thread::Builder::new().stack_size(STACK_BYTES).spawn(|| call.run(writer))?;
    loop {
        // A receiver cannot be shared between threads, so the closure must borrow it mutably.
        let chunks = &mut chunks;
        match python.detach(move || chunks.recv_timeout(SIGNAL_INTERVAL)) {
            Ok(lines) => reader.append(&lines, records)?,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        python.check_signals()?;
    }
    Ok(python.detach(|| worker.join()).unwrap_or_else(|cause| panic::resume_unwind(cause)))
}
