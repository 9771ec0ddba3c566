//! A program that depends on the packaged crate.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for word in shortlex::Language::from_pattern("[ab]a[ab]")?.words() {
        println!("{}", word?);
    }
    Ok(())
}
