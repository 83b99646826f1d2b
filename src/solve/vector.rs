//! Lets plain loops use wider vector instructions where the processor has them.

/// Runs `work`, compiled for AVX2 and BMI if this processor has them. Only code inlined into
/// `work` gains, so the closure must be marked `#[inline(always)]`.
#[allow(unsafe_code)]
#[inline(always)]
pub fn with_widest_vectors<T>(work: impl FnOnce() -> T) -> T {
    #[cfg(target_arch = "x86_64")]
    {
        /// # Safety
        /// The processor must have AVX2 and BMI.
        #[target_feature(enable = "avx2,bmi1,bmi2")]
        unsafe fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
            work()
        }
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
        {
            // SAFETY: all three were detected just above.
            return unsafe { with_avx2(work) };
        }
    }
    work()
}
