<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.example.Editor" path="/org/example/Editor/">
    <key name="color-scheme" type="s">
      <choices>
        <choice value="system" />
        <choice value="light" />
        <choice value="dark" />
      </choices>
      <default>"system"</default>
    </key>
    <key name="font-size" type="i">
      <range min="6" max="48" />
      <default>11</default>
    </key>
    <key name="show-line-numbers" type="b">
      <default>true</default>
    </key>
    <key name="highlight-current-line" type="b">
      <default>true</default>
    </key>
    <key name="wrap-lines" type="b">
      <default>false</default>
    </key>
    <key name="auto-indent" type="b">
      <default>true</default>
    </key>
    <key name="indent-with-spaces" type="b">
      <default>true</default>
    </key>
    <key name="tab-width" type="i">
      <range min="1" max="16" />
      <default>4</default>
    </key>
    <key name="show-hidden-files" type="b">
      <default>false</default>
    </key>
    <key name="restore-session" type="b">
      <default>true</default>
    </key>
  </schema>
</schemalist>
