//! Turns a panic inside a reader into that file's error.

use std::{
    cell::Cell,
    panic::{self, AssertUnwindSafe},
    sync::Once,
};

use super::ErrorKind;
use crate::message::{message, phrase};

thread_local! {
    static GUARDED: Cell<bool> = const { Cell::new(false) };
}

/// Runs a reader. The panic hook stays silent for it, and works as before for all other code.
pub fn guarded<T>(read: impl FnOnce() -> Result<T, ErrorKind>) -> Result<T, ErrorKind> {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let previous = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !GUARDED.get() {
                previous(info);
            }
        }));
    });
    GUARDED.set(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(read));
    GUARDED.set(false);
    outcome.unwrap_or_else(|payload| {
        let cause = payload.downcast_ref::<String>().map(String::as_str).or(payload.downcast_ref::<&str>().copied());
        Err(ErrorKind::damaged(message!(
            "its reader gave up: {cause}",
            cause = cause.unwrap_or(phrase!("no cause given"))
        )))
    })
}

#[cfg(test)]
mod tests {
    use std::{env, process::Command};

    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let error = guarded::<()>(|| panic!("row {} is missing", 0)).unwrap_err();
        assert!(error.to_string().contains("its reader gave up: row 0 is missing"), "{error}");
    }

    #[test]
    fn a_panic_prints_nothing() {
        let test = ["--exact", "partlist::guard::tests::a_panic_becomes_an_error", "--nocapture"];
        let output = Command::new(env::current_exe().unwrap()).args(test).output().unwrap();
        assert!(String::from_utf8_lossy(&output.stdout).contains("1 passed"));
        assert_eq!(String::from_utf8_lossy(&output.stderr), "");
    }
}
