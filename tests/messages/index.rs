// error: outside the array
fn main() {
    println!("{}", vec![0][std::env::args().count()]); // HERE
}
