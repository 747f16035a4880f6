<?xml version="1.0" encoding="UTF-8"?>
<!-- Bare windows in the corner, away from the display's own pointer, which rests in the middle. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <applications>
    <application class="*">
      <decor>no</decor>
      <focus>yes</focus>
      <position force="yes"><x>0</x><y>0</y></position>
    </application>
  </applications>
</openbox_config>
