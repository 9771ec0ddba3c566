//! Links the `slx_` functions of the `shortlex` crate into C libraries.

#![cfg_attr(not(feature = "hosted"), no_std)]

extern crate engine;

/// Nothing defines the function that this calls, so a program links only if no export that it
/// uses can panic.
#[cfg(not(feature = "hosted"))]
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn slx_panic_is_reachable() -> !;
    }
    slx_panic_is_reachable()
}
