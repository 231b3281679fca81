import {
  AdwActionRow,
  AdwApplicationWindow,
  AdwClamp,
  AdwHeaderBar,
  AdwStatusPage,
  GtkBox,
  GtkButton,
  GtkCheckButton,
  GtkEntry,
  GtkListBox,
  GtkScrolledWindow,
  quit,
  render,
  x,
} from "@mullion/ui";
import * as Gtk from "@mullion/ui/gtk";
import { useState } from "react";

interface Task {
  id: string;
  title: string;
  isDone: boolean;
}

function TaskRow(
  { task, onToggle, onDelete }: { task: Task; onToggle(): void; onDelete(): void },
) {
  return (
    <AdwActionRow title={task.title} cssClasses={[task.isDone && "dim-label"]}>
      <x.ContainerSlot for={AdwActionRow} id="addPrefix">
        <GtkCheckButton active={task.isDone} onToggled={onToggle} valign={Gtk.Align.CENTER} />
      </x.ContainerSlot>
      <GtkButton
        iconName="user-trash-symbolic"
        tooltipText="Delete"
        cssClasses={["flat"]}
        valign={Gtk.Align.CENTER}
        onClicked={onDelete}
      />
    </AdwActionRow>
  );
}

function App() {
  const [tasks, setTasks] = useState<Task[]>([]);
  const [draft, setDraft] = useState("");
  const done = tasks.filter((task) => task.isDone).length;

  const add = () => {
    if (draft.trim() === "") return;
    setTasks([...tasks, { id: crypto.randomUUID(), title: draft.trim(), isDone: false }]);
    setDraft("");
  };
  const toggle = (task: Task) =>
    setTasks(tasks.map((each) => each === task ? { ...task, isDone: !task.isDone } : each));

  return (
    <AdwApplicationWindow
      title={tasks.length > 0 ? `To Do (${done} of ${tasks.length} done)` : "To Do"}
      defaultWidth={420}
      defaultHeight={520}
      onClose={quit}
    >
      <GtkBox orientation={Gtk.Orientation.VERTICAL}>
        <AdwHeaderBar cssClasses={["flat"]} />
        <AdwClamp marginStart={12} marginEnd={12} marginTop={6}>
          <GtkBox cssClasses={["linked"]}>
            <GtkEntry
              text={draft}
              onChanged={(entry) => setDraft(entry.getText())}
              onActivate={add}
              placeholderText="What needs doing?"
              hexpand
              autoFocus
            />
            <GtkButton label="Add" cssClasses={["suggested-action"]} onClicked={add} />
          </GtkBox>
        </AdwClamp>
        {tasks.length === 0
          ? <AdwStatusPage iconName="object-select-symbolic" title="Nothing to Do" vexpand />
          : (
            <GtkScrolledWindow vexpand>
              <AdwClamp marginStart={12} marginEnd={12} marginTop={12} marginBottom={12}>
                <GtkListBox
                  cssClasses={["boxed-list"]}
                  selectionMode={Gtk.SelectionMode.NONE}
                  valign={Gtk.Align.START}
                >
                  {tasks.map((task) => (
                    <TaskRow
                      key={task.id}
                      task={task}
                      onToggle={() => toggle(task)}
                      onDelete={() => setTasks(tasks.filter((each) => each !== task))}
                    />
                  ))}
                </GtkListBox>
              </AdwClamp>
            </GtkScrolledWindow>
          )}
      </GtkBox>
    </AdwApplicationWindow>
  );
}

render(<App />, "org.example.ToDo");
