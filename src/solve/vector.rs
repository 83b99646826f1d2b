//! Lets plain loops use wider vector instructions where the processor has them.

/// Whether this processor has AVX2, BMI and POPCNT.
pub fn has_wide_vectors() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("bmi1")
        && is_x86_feature_detected!("bmi2")
        && is_x86_feature_detected!("popcnt");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// Runs `work`, compiled for those features if this processor has them. Only code inlined into
/// `work` gains, so the closure must be marked `#[inline(always)]`.
#[allow(unsafe_code)]
#[inline(always)]
pub fn with_widest_vectors<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        /// # Safety
        /// The processor must have AVX2, BMI and POPCNT.
        #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
        unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        if has_wide_vectors() {
            // SAFETY: the features were detected just above.
            return unsafe { with_avx2(work) };
        }
    }
    work()
}
