// error: overflows
fn main() {
    println!("{}", std::env::args().count() - 99); // HERE
}
