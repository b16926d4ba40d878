//! Times processes and calls.

use std::fs::{self, File};
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

pub struct Process {
    program: String,
    arguments: Vec<String>,
    input: Option<PathBuf>,
}

impl Process {
    pub fn new(program: &str, arguments: &[&str]) -> Self {
        Self {
            program: program.to_owned(),
            arguments: arguments.iter().map(|word| (*word).to_owned()).collect(),
            input: None,
        }
    }

    pub fn reading(self, input: &Path) -> Self {
        Self { input: Some(input.to_owned()), ..self }
    }

    fn start(&self) -> Child {
        let input =
            self.input.as_ref().map_or(Stdio::null(), |path| File::open(path).expect("the input exists").into());
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).stdin(input).stdout(Stdio::null()).stderr(Stdio::null());
        command.spawn().unwrap_or_else(|cause| panic!("{}: {cause}", self.program))
    }

    fn seconds(&self) -> f64 {
        let start = Instant::now();
        let status = self.start().wait().expect("the process ends");
        assert!(matches!(status.code(), Some(0 | 1)), "{} {:?}: {status}", self.program, self.arguments);
        start.elapsed().as_secs_f64()
    }

    pub fn peak_megabytes(&self) -> Option<f64> {
        let (mut child, mut peak) = (self.start(), None);
        while child.try_wait().expect("the process can be asked").is_none() {
            let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap_or_default();
            let kilobytes = status
                .lines()
                .find_map(|line| line.strip_prefix("VmHWM:")?.trim().strip_suffix(" kB")?.parse::<f64>().ok());
            peak = kilobytes.map(|kilobytes| kilobytes / 1024.0).or(peak);
            thread::sleep(Duration::from_millis(2));
        }
        peak
    }
}

/// The median time of each process. They take turns, so that a busy spell of the machine slows them all.
pub fn seconds_in_turn<const N: usize>(processes: [&Process; N], rounds: usize) -> [f64; N] {
    let mut times: Vec<_> = (0..rounds).map(|_| processes.map(Process::seconds)).collect();
    std::array::from_fn(|process| {
        times.sort_by(|one, other| one[process].total_cmp(&other[process]));
        times[rounds / 2][process]
    })
}

/// The mean of so many calls, after one that unpacks what they need.
pub fn seconds_per_call<T>(calls: u32, call: impl Fn() -> T) -> f64 {
    black_box(call());
    let start = Instant::now();
    (0..calls).for_each(|_| drop(black_box(call())));
    start.elapsed().as_secs_f64() / f64::from(calls)
}
