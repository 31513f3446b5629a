<?xml version="1.0" encoding="UTF-8"?>
<!-- JS1020HN01 specification. It rates no rail, so the maxima are the ends of its code table. It
     omits the booster setting, which is that of Waveshare's EPD_10in2b.c. -->
<panel id="js1020hn01" title="JS1020HN01, 10.2 inch" chip="ssd1677" width="960" height="640" colors="bwr">
  <temperature min="0" max="40"/>
  <rail name="vsh" default="15" max="17"/>
  <rail name="vsl" default="-15" max="-17"/>
  <rail name="gate" default="20" max="20"/>
  <setup><send command="0c" data="ae c7 c3 c0 80"/></setup>
  <current update-ma="15" sleep-ua="7"/>
</panel>
