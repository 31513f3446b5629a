<?xml version="1.0" encoding="UTF-8"?>
<!-- E Ink ED029TC1 specification: its reset levels and the ends of its code tables. VCOM is
     assigned to each unit. -1 V is what Waveshare's EPD_2in9d.c and GxEPD2_290_M06.cpp send to
     modules of this kind; GxEPD2_290_T5.cpp sends -0.5 V. -->
<panel id="ed029tc1" title="E Ink ED029TC1, 2.9 inch" chip="uc8151c" width="128" height="296" colors="bw"
       gate-scan="ascending" source-scan="ascending">
  <temperature min="0" max="50"/>
  <rail name="vsh" default="10" max="11"/>
  <rail name="vsl" default="-10" max="-11"/>
  <rail name="gate" default="16" max="16"/>
  <rail name="vcom" default="-1"/>
  <register code="00" default="8f"/>
  <setup><send command="06" data="17 17 17"/></setup>
  <current update-ma="8" sleep-ua="0.4"/>
</panel>
