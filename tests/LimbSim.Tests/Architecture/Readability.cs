using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace LimbSim.Tests;

/// <summary>Finds the places in the source where one line or statement holds several ideas.</summary>
internal static class Readability
{
    public const int MostCharacters = 120;
    public const int MostTokens = 60;

    /// <summary>Simple statements, expression bodies, fields and initialised properties.</summary>
    public static bool IsStatement(SyntaxNode node) =>
        node
            is ExpressionStatementSyntax
                or LocalDeclarationStatementSyntax
                or ReturnStatementSyntax
                or ThrowStatementSyntax
                or YieldStatementSyntax
                or ArrowExpressionClauseSyntax
                or FieldDeclarationSyntax
                or PropertyDeclarationSyntax { Initializer: not null };

    public static bool IsLongStatement(SyntaxNode node) =>
        IsStatement(node) && node.DescendantTokens().Count() > MostTokens;

    public static bool DeclaresSeveral(SyntaxNode node) =>
        node is VariableDeclarationSyntax { Variables.Count: > 1, Parent: not ForStatementSyntax };

    public static bool IsNestedTernary(SyntaxNode node) =>
        node is ConditionalExpressionSyntax && node.DescendantNodes().OfType<ConditionalExpressionSyntax>().Any();

    /// <summary>Three or more fallbacks in a row; two may still read as "given, or else inherited, or else the default".</summary>
    public static bool IsChainOfFallbacks(SyntaxNode node) =>
        node.IsKind(SyntaxKind.CoalesceExpression)
        && node.DescendantNodes().Count(inner => inner.IsKind(SyntaxKind.CoalesceExpression)) >= 2;

    public static bool IsNestedLambda(SyntaxNode node) =>
        node is LambdaExpressionSyntax && node.Ancestors().OfType<LambdaExpressionSyntax>().Any();
}
