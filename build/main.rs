//! The build script. Only the command needs it.

#[cfg(feature = "cli")]
mod export;
#[cfg(feature = "cli")]
mod static_link;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    #[cfg(feature = "cli")]
    {
        let folder = std::path::PathBuf::from(std::env::var("OUT_DIR")?);
        export::write_programs(&folder)?;
        static_link::request(&folder.join("static"))?;
    }
    Ok(())
}
