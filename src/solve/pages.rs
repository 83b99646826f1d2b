//! Fresh memory in one request. Left alone, the system supplies it a page at a time, each by a
//! fault, and at contest size those faults take as long as the sort.

#[cfg(target_os = "linux")]
const MADV_POPULATE_WRITE: i32 = 23;

/// Lengthens `values` with zeros to `len`, if it is shorter.
pub fn grow(values: &mut Vec<u32>, len: usize) {
    if let Some(more) = len.checked_sub(values.len()) {
        values.reserve(more);
        #[cfg(target_os = "linux")]
        advise(&mut values.spare_capacity_mut()[..more], MADV_POPULATE_WRITE);
        values.resize(len, 0);
    }
}

/// For advice that changes no byte. A system that does not know it goes on as usual.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
pub fn advise<T>(room: &mut [T], advice: i32) {
    const PAGE: usize = 4096;
    extern "C" {
        fn madvise(start: usize, size: usize, advice: i32) -> i32;
    }
    let size = std::mem::size_of_val(room);
    if size > PAGE {
        // SAFETY: these pages overlap `room`, and their content stays as it is.
        unsafe { madvise(room.as_ptr() as usize / PAGE * PAGE, size, advice) };
    }
}
