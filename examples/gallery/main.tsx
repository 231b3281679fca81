// A page for each family of widgets. It needs libadwaita 1.7.

import { render } from "@mullion/ui";
import { Gallery } from "./gallery.tsx";

render(<Gallery />, "org.example.Gallery");
