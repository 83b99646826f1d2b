//! The `acoperire` command.

fn main() -> std::process::ExitCode {
    acoperire::cli_main()
}
