//! The page: one frame that draws any lab's scene.

mod shell;
mod widgets;

fn main() {
    std::panic::set_hook(Box::new(|panic| shell::boot::show_panic(&panic.to_string())));
    leptos::mount::mount_to_body(shell::page);
}
