<?xml version="1.0" encoding="utf-8"?>
<plugin id="Kept" name="Plugin_Name" description="" version="1.2.0.0" dragomanFormat="1">
  <extension type="Kept.Check, Kept" point="Dragoman.Plugins.VerifierFactoryAttribute">
    <extensionAttribute type="Dragoman.Plugins.VerifierFactoryAttribute, Dragoman.Projects">
      <constructorArgs />
      <properties>
        <property name="Id">kept</property>
        <property name="Name">Kept check</property>
      </properties>
    </extensionAttribute>
    <auxiliaryExtensionAttributes>
      <auxiliaryExtensionAttribute type="Dragoman.Plugins.ExtensionSettingsAttribute, Dragoman.Projects">
        <constructorArgs>
          <arg type="System.Type">Kept.Options, Kept</arg>
        </constructorArgs>
        <properties />
      </auxiliaryExtensionAttribute>
    </auxiliaryExtensionAttributes>
  </extension>
  <extension type="Kept.Terms, Kept" point="Dragoman.Plugins.TerminologyProviderFactoryAttribute">
    <extensionAttribute type="Dragoman.Plugins.TerminologyProviderFactoryAttribute, Dragoman.Projects">
      <constructorArgs />
      <properties>
        <property name="Id">kept</property>
        <property type="System.Boolean" name="IsLocal">True</property>
      </properties>
    </extensionAttribute>
    <auxiliaryExtensionAttributes />
  </extension>
</plugin>
