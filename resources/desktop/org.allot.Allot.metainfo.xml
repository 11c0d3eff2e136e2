<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.allot.Allot</id>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <name>Allot</name>
  <summary>Give each order line a batch of stock</summary>
  <developer_name>The Allot authors</developer_name>
  <description>
    <p>
      Allot is for warehouse staff. Import your suppliers' shipments and your customers' orders,
      and it gives each order line a batch: from the shelf if it can, or else from the shipment
      that arrives first. When a shipment shrinks or slips, it shows who is affected.
    </p>
    <p>One person runs it on a file. A team shares a PostgreSQL server.</p>
  </description>
  <launchable type="desktop-id">org.allot.Allot.desktop</launchable>
  <provides>
    <binary>allot</binary>
    <binary>allot-cli</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-24"/>
<release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
