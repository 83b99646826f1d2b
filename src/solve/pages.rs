//! Fresh memory in one request. Left alone, the system supplies it a page at a time, each by a
//! fault, and at contest size those faults take as long as the sort.

/// Lengthens `values` with zeros to `len`, if it is shorter.
pub fn grow(values: &mut Vec<u32>, len: usize) {
    if let Some(more) = len.checked_sub(values.len()) {
        values.reserve(more);
        #[cfg(target_os = "linux")]
        populate(&mut values.spare_capacity_mut()[..more]);
        values.resize(len, 0);
    }
}

#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
fn populate<T>(room: &mut [T]) {
    const PAGE: usize = 4096;
    const MADV_POPULATE_WRITE: i32 = 23;
    extern "C" {
        fn madvise(start: usize, size: usize, advice: i32) -> i32;
    }
    let size = std::mem::size_of_val(room);
    if size > PAGE {
        // SAFETY: these pages overlap `room`, and the advice changes no byte of them. A system
        // that does not know it returns an error, and the pages come by faults as usual.
        unsafe { madvise(room.as_ptr() as usize / PAGE * PAGE, size, MADV_POPULATE_WRITE) };
    }
}
