<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.lcoe.editor.model" name="LCOE model" base-type="org.eclipse.core.runtime.text" file-extensions="lcoe"
        default-charset="UTF-8" describer="org.lcoe.editor.text.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.lcoe.editor.model" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <!-- The text -->
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.lcoe.editor.model" icon="icons/model.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.Connection"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.Colours"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.AutoIndent"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.lcoe.editor.hover" contentType="org.lcoe.editor.model" class="org.lcoe.editor.text.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.lcoe.editor.figures" label="LCOE figures" class="org.lcoe.editor.text.Minings"/>
  </extension>

  <!-- Problems, fixes and completion -->
  <extension point="org.eclipse.core.resources.markers" id="org.lcoe.editor.problem" name="LCOE Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.lcoe.editor.problem" class="org.lcoe.editor.assist.MarkerFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.lcoe.editor.model" class="org.lcoe.editor.assist.QuickAssist"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.lcoe.editor.model" class="org.lcoe.editor.assist.ContentAssist"/>
  </extension>

  <!-- Navigation -->
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.lcoe.editor.links" name="LCOE definitions and files" class="org.lcoe.editor.navigate.Links"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.lcoe.editor.navigate.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.lcoe.editor.references" label="LCOE references" class="org.lcoe.editor.navigate.ReferencesPage"
        searchResultClass="org.lcoe.editor.navigate.ReferenceSearch"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.ui.contexts">
    <context id="org.lcoe.editor.context" name="Editing an LCOE Model" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.lcoe.editor.active">
      <with variable="activeContexts">
        <iterate operator="or" ifEmpty="false"><equals value="org.lcoe.editor.context"/></iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.lcoe.editor.commands" name="LCOE"/>
    <command id="org.lcoe.editor.toggleComment" name="Toggle Comment" categoryId="org.lcoe.editor.commands"
        defaultHandler="org.lcoe.editor.command.ToggleComment"/>
    <command id="org.lcoe.editor.format" name="Format" categoryId="org.lcoe.editor.commands"
        defaultHandler="org.lcoe.editor.command.FormatTextCommand"/>
    <command id="org.lcoe.editor.rename" name="Rename..." categoryId="org.lcoe.editor.commands"
        defaultHandler="org.lcoe.editor.navigate.RenameCommand"/>
    <command id="org.lcoe.editor.openReport" name="Show Report" categoryId="org.lcoe.editor.commands"
        description="Show the report of this model beside its text" defaultHandler="org.lcoe.editor.view.ReportView$ShowReport"/>
    <command id="org.lcoe.editor.accept" name="Accept Figures..." categoryId="org.lcoe.editor.commands"
        description="Record these figures as the ones to measure changes from" defaultHandler="org.lcoe.editor.review.AcceptFigures"/>
    <command id="org.lcoe.editor.export" name="Export Report and Workbook..." categoryId="org.lcoe.editor.commands"
        description="Write the report and the workbook into a folder" defaultHandler="org.lcoe.editor.review.ExportFigures"/>
    <command id="org.lcoe.editor.showWelcome" name="LCOE Welcome" categoryId="org.lcoe.editor.commands"
        defaultHandler="org.lcoe.editor.start.WelcomePage$ShowWelcome"/>
    <command id="org.lcoe.editor.showManual" name="LCOE Manual" categoryId="org.lcoe.editor.commands"
        defaultHandler="org.lcoe.editor.start.ManualPage$ShowManual"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.lcoe.editor.navigate.FindReferences">
      <activeWhen><reference definitionId="org.lcoe.editor.active"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.lcoe.editor.toggleComment" sequence="M1+/" contextId="org.lcoe.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lcoe.editor.toggleComment" sequence="M1+7" contextId="org.lcoe.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lcoe.editor.format" sequence="M1+M2+F" contextId="org.lcoe.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lcoe.editor.rename" sequence="M2+M3+R" contextId="org.lcoe.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.lcoe.editor.openReport" sequence="M2+M3+O" contextId="org.lcoe.editor.context"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.lcoe.editor.rename">
        <visibleWhen><reference definitionId="org.lcoe.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.lcoe.editor.format">
        <visibleWhen><reference definitionId="org.lcoe.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.lcoe.editor.toggleComment">
        <visibleWhen><reference definitionId="org.lcoe.editor.active"/></visibleWhen>
      </command>
      <command commandId="org.lcoe.editor.openReport">
        <visibleWhen><reference definitionId="org.lcoe.editor.active"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.lcoe.editor.breakdown">
      <command commandId="org.lcoe.editor.openReport" label="Report"/>
      <separator name="accept" visible="true"/>
      <command commandId="org.lcoe.editor.accept" label="Accept..."/>
      <separator name="export" visible="true"/>
      <command commandId="org.lcoe.editor.export" label="Export..."/>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.lcoe.editor.menu" label="LCOE" mnemonic="L">
        <command commandId="org.eclipse.ui.newWizard" label="New Model..." mnemonic="N" icon="icons/model.svg">
          <parameter name="newWizardId" value="org.lcoe.editor.newModel"/>
        </command>
        <command commandId="org.eclipse.ui.newWizard" label="Import Workbook..." mnemonic="I" icon="icons/model.svg">
          <parameter name="newWizardId" value="org.lcoe.editor.importWorkbook"/>
        </command>
        <separator name="review" visible="true"/>
        <command commandId="org.lcoe.editor.openReport" mnemonic="R"/>
        <command commandId="org.lcoe.editor.accept" mnemonic="A"/>
        <command commandId="org.lcoe.editor.export" mnemonic="E"/>
        <visibleWhen checkEnabled="false">
          <or>
            <reference definitionId="org.lcoe.editor.active"/>
            <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.lcoe.editor.perspective"/></with>
          </or>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=group.intro.ext">
      <command commandId="org.lcoe.editor.showWelcome" icon="icons/model.svg"/>
      <command commandId="org.lcoe.editor.showManual"/>
    </menuContribution>
  </extension>

  <!-- Views, pages, wizards and the perspective -->
  <extension point="org.eclipse.ui.views">
    <category id="org.lcoe.editor.views" name="LCOE"/>
    <view id="org.lcoe.editor.breakdown" name="Breakdown" category="org.lcoe.editor.views" icon="icons/model.svg"
        class="org.lcoe.editor.view.BreakdownView"/>
    <view id="org.lcoe.editor.report" name="Report" category="org.lcoe.editor.views" icon="icons/model.svg"
        class="org.lcoe.editor.view.ReportView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.lcoe.editor.welcome" name="Welcome" icon="icons/model.svg" class="org.lcoe.editor.start.WelcomePage"/>
    <editor id="org.lcoe.editor.manual" name="Manual" icon="icons/model.svg" class="org.lcoe.editor.start.ManualPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.lcoe.editor.wizards" name="LCOE"/>
    <wizard id="org.lcoe.editor.newModel" name="LCOE Model" category="org.lcoe.editor.wizards" icon="icons/model.svg"
        class="org.lcoe.editor.start.NewModelWizard">
      <description>Start a model from a template.</description>
    </wizard>
    <wizard id="org.lcoe.editor.importWorkbook" name="LCOE Model from a Workbook" category="org.lcoe.editor.wizards"
        icon="icons/model.svg" class="org.lcoe.editor.start.ImportWizard">
      <description>Turn the cost breakdown in a workbook into a model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.lcoe.editor.imports" name="LCOE"/>
    <wizard id="org.lcoe.editor.import" name="Workbook as an LCOE Model" category="org.lcoe.editor.imports"
        icon="icons/model.svg" class="org.lcoe.editor.start.ImportWizard">
      <description>Turn the cost breakdown in a workbook into a model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.lcoe.editor.perspective" name="LCOE" icon="icons/model.svg" class="org.lcoe.editor.view.Perspective"/>
  </extension>
</plugin>
