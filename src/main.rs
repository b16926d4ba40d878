//! The `partcode` command.

fn main() -> std::process::ExitCode {
    partcode::run_command()
}
