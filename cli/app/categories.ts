/** The categories of freedesktop.org's menu that an app with windows can be in. */

import { suggestion } from "../../ffi/base/errors.ts";
import { matching, type Shape } from "./shapes.ts";

const MAIN = `Audio AudioVideo Development Education Game Graphics Network Office Science Settings
  System Utility Video`.split(/\s+/);

const OTHERS = `2DGraphics 3DGraphics Accessibility ActionGame Adult AdventureGame Amusement
  ArcadeGame Archiving Art ArtificialIntelligence Astronomy AudioVideoEditing Biology BlocksGame
  BoardGame Building Calculator Calendar CardGame Chart Chat Chemistry Clock Compression
  ComputerScience Construction ContactManagement Core Database DataVisualization Debugger
  DesktopSettings Dialup Dictionary DiscBurning Documentation Economy Electricity Electronics Email
  Emulator Engineering Feed FileManager Filesystem FileTools FileTransfer Finance FlowChart Geography
  Geology Geoscience GNOME GTK GUIDesigner HamRadio HardwareSettings History Humanities IDE
  ImageProcessing InstantMessaging IRCClient KidsGame Languages Literature LogicGame Maps Math
  MedicalSoftware Midi Mixer Monitor Music News NumericalAnalysis OCR P2P PackageManager
  ParallelComputing PDA Photography Physics Player Presentation Printing Profiling ProjectManagement
  Publishing RasterGraphics Recorder RemoteAccess RevisionControl Robotics RolePlaying Scanning
  Security Sequencer Shooter Simulation Spirituality Sports SportsGame Spreadsheet StrategyGame
  Telephony TelephonyTools TerminalEmulator TextEditor TextTools Translation Tuner TV VectorGraphics
  VideoConference Viewer WebBrowser WebDevelopment WordProcessor XFCE`.split(/\s+/);

const word = matching(/^[A-Za-z\d-]+$/, 'one category of the desktop\'s menu, such as "Utility"');

export const category: Shape<string> = (value, key) => {
  const name = word(value, key);
  const known = [...MAIN, ...OTHERS];
  if (known.includes(name) || name.startsWith("X-")) return name;
  throw new Error(
    `"${key}" is "${name}", which no desktop knows.${suggestion(name, known)} ` +
      `The main categories are ${MAIN.join(", ")}, and one of your own starts with "X-".`,
  );
};

/** A menu wants one main category, and "Audio" and "Video" only together with "AudioVideo". */
export function completeCategories(given: string[]): string[] {
  const isMedia = given.includes("Audio") || given.includes("Video");
  const hasMain = given.some((name) => MAIN.includes(name));
  return [...new Set([...isMedia ? ["AudioVideo"] : [], ...hasMain ? [] : ["Utility"], ...given])];
}
