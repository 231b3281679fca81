import {
  AdwActionRow,
  AdwCarousel,
  AdwCarouselIndicatorDots,
  AdwExpanderRow,
  AdwPreferencesGroup,
  AdwPreferencesPage,
  GtkLabel,
  GtkNotebook,
  GtkPaned,
  x,
} from "@mullion/ui";
import type * as Adw from "@mullion/ui/adw";
import { useState } from "react";
import { Card } from "../card.tsx";

const SEASONS = { Spring: "Sow the peas", Summer: "Water the beds", Autumn: "Pick the apples" };

export function LayoutPage() {
  const [carousel, setCarousel] = useState<Adw.Carousel | null>(null);
  return (
    <AdwPreferencesPage>
      <AdwPreferencesGroup title="Notebook">
        <Card padding={0}>
          <GtkNotebook showBorder={false}>
            {Object.entries(SEASONS).map(([season, task]) => (
              <x.NotebookPage key={season} label={season} tabExpand>
                <GtkLabel label={task} heightRequest={64} />
              </x.NotebookPage>
            ))}
          </GtkNotebook>
        </Card>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Panes" description="Drag the line between them">
        <Card padding={0}>
          <GtkPaned heightRequest={72} shrinkStartChild={false} shrinkEndChild={false}>
            <GtkLabel label="Start" widthRequest={72} />
            <GtkLabel label="End" widthRequest={72} />
          </GtkPaned>
        </Card>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup title="Carousel" description="Swipe or scroll over it">
        <Card>
          <AdwCarousel ref={setCarousel} heightRequest={48}>
            {["North", "East", "South", "West"].map((label) => (
              <GtkLabel key={label} label={label} cssClasses={["title-2"]} hexpand />
            ))}
          </AdwCarousel>
          <AdwCarouselIndicatorDots carousel={carousel} />
        </Card>
      </AdwPreferencesGroup>

      <AdwPreferencesGroup>
        <AdwExpanderRow title="Expander Row">
          <AdwActionRow title="First Detail" />
          <AdwActionRow title="Second Detail" />
        </AdwExpanderRow>
      </AdwPreferencesGroup>
    </AdwPreferencesPage>
  );
}
